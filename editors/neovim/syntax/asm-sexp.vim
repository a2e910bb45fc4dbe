" Colours for ASM, the S-expression language.
if exists('b:current_syntax') | finish | endif

syntax case match

" An atom is matched whole, since a prefix is special only at the start of one.
let s:letter = '[^][(){}"# \t]'
let s:atom = '[^][(){}"# \t''`$@]' . s:letter . '*%(#[^][(){}"#! \t]' . s:letter . '*)*'
let s:end = '\ze%([][(){}" \t]|#[ #!]|$)'
let s:prefixes = '%([''`$]|\@' . s:atom . '\s*)*'

execute 'syntax match asmSexpSymbol /\v' . s:atom . '/'
execute 'syntax match asmSexpNumber /\v[-+]?%(%(\d[0-9_]*\.?[0-9_]*|\.\d[0-9_]*)'
      \ . '%([eE][-+]?\d+)?|inf|nan)' . s:end . '/'
execute 'syntax match asmSexpConstant /\v%(fnord|self)' . s:end . '/'
syntax match asmSexpCall /(/ nextgroup=asmSexpKeyword
execute 'syntax match asmSexpKeyword /\v%(var|lambda|vau|scoped?|import|set!|do|if\*?'
      \ . '|when|unless|loop|and|or|not|catch|lazy|q?quote|embed)' . s:end . '/ contained'
execute 'syntax match asmSexpKeyword /\v%(function|macro|template|package|class)' . s:end
      \ . '/ contained nextgroup=asmSexpName skipwhite'
execute 'syntax match asmSexpName /\v' . s:atom . '/ contained'
execute 'syntax match asmSexpTag /\v\@' . s:atom . '/'
syntax match asmSexpPrefix /['`$]/
syntax region asmSexpString start=/"/ skip=/\\./ end=/"/

" A # before an expression drops it.
execute 'syntax match asmSexpDropped /\v#' . s:prefixes . '%(' . s:atom . ')?/'
execute 'syntax match asmSexpDropped /\v#' . s:prefixes . '\ze[[({"]/ nextgroup=asmSexpDroppedPart'
syntax region asmSexpDroppedPart matchgroup=Comment start=/[[({]/ end=/[])}]/ contained
      \ contains=asmSexpDroppedPart,asmSexpComment
syntax region asmSexpDroppedPart start=/"/ skip=/\\./ end=/"/ contained
syntax match asmSexpComment /\v#%([ #!].*|$)/ contains=@Spell
syntax sync minlines=500

highlight default link asmSexpComment Comment
highlight default link asmSexpConstant Constant
highlight default link asmSexpDropped Comment
highlight default link asmSexpDroppedPart Comment
highlight default link asmSexpKeyword Keyword
highlight default link asmSexpName Function
highlight default link asmSexpNumber Number
highlight default link asmSexpPrefix Operator
highlight default link asmSexpString String
highlight default link asmSexpTag PreProc

let b:current_syntax = 'asm-sexp'
