" Colours for Whitespace assembly: what the common flavours share. The server knows the rest.
if exists('b:current_syntax') | finish | endif

syntax iskeyword @,48-57,_,.,$
syntax case ignore

let s:instructions = join([
      \ 'push psh pushs dup dupe doub duplicate copy pick swap swp xchg drop pop discard dsc',
      \ 'slide add sub mul div mod store sto storestr retrieve retrive fetch load rcl ret',
      \ 'return end exit halt printc printi prints putc putn putchar putint outc outn outchar',
      \ 'outnum pchr pnum writechar writeint readc readi readn readchar readnum readint getc',
      \ 'getn getchar getint inc inn ichr inum test rep'])
let s:jumps = 'label lbl call jsr jmp jump jz jumpz jpz jumpzero jn jumpn jpn jltz jumpnegative'
      \ . ' jumpp jumppz jumpnp jumpnz'
let s:label = '%(%(--|\/[/*]|\{-)@![^[:space:]:;#])+'

execute 'syntax keyword wsaInstruction' s:instructions
execute 'syntax keyword wsaInstruction' s:jumps 'nextgroup=wsaTarget skipwhite'
syntax keyword wsaDirective include import export macro define option ifoption elseifoption
syntax keyword wsaDirective elseoption endoption valueinteger valuestring $$
execute 'syntax match wsaTarget /\v' . s:label . '/ contained'

syntax match wsaNumber /\v%(\k@1<![-+])?<%(0x[[:xdigit:]_]+|0[bo][0-9_]*|\d\x*h>|\d[0-9_]*)/
syntax match wsaLabel /\v<%(\k|-)+\ze:|\k@1<![@%]\k+/
syntax match wsaString /\v"%([^"\\]|\\.)*"|'%([^'\\]|\\.)+'|'''/

syntax match wsaComment /\v%(#|--|\/\/).*/ contains=@Spell
" A semicolon that touches one instruction and precedes another separates them.
execute 'syntax match wsaComment /\v%(\S@1<!;|;%(\s*%('
      \ . tr(s:instructions . ' ' . s:jumps, ' ', '|') . ')>)@!).*/ contains=@Spell'
syntax region wsaComment start=+/\*+ end=+\*/+ contains=@Spell
syntax region wsaNestedComment start=/{-/ end=/-}/ contains=wsaNestedComment,@Spell
syntax match wsaNumber /\v%(<push\s+)@20<=#\x+>/
syntax match wsaDirective /\v^\s*\zs%(#%(define|if)|\@%(include|define|ifdef|else|endif))>/
syntax sync minlines=500

highlight default link wsaComment Comment
highlight default link wsaDirective PreProc
highlight default link wsaInstruction Keyword
highlight default link wsaLabel Function
highlight default link wsaNestedComment Comment
highlight default link wsaNumber Number
highlight default link wsaString String
highlight default link wsaTarget Function

let b:current_syntax = 'wsa'
