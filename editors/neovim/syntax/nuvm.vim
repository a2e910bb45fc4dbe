" Colours for nuvm assembly. Only white space separates tokens, so each pattern is a whole word.
if exists('b:current_syntax') | finish | endif

syntax case match

" This takes the words that fit nothing else, so that no pattern starts inside one.
syntax match nuvmWord /\S\+/
syntax match nuvmInstruction /\v\a[[:alnum:]-]*\ze%(\s|$)/
syntax match nuvmLabel /\v%(\a[[:alnum:]-]*:|\@\a[[:alnum:]-]*)\ze%(\s|$)/
syntax match nuvmDirective /\v\.\l[a-z0-9-]*\ze%(\s|$)/
syntax match nuvmRegister /\v[CLG]:\d+\ze%(\s|$)/
syntax match nuvmNumber /\v%(-?\d+%(\.\d+)?|0x\x+)\ze%(\s|$)/
syntax region nuvmString start=/"/ skip=/\\\_./ end=/"\|$/
syntax match nuvmComment /#.*/ contains=@Spell
syntax sync minlines=50

highlight default link nuvmComment Comment
highlight default link nuvmDirective PreProc
highlight default link nuvmInstruction Keyword
highlight default link nuvmLabel Function
highlight default link nuvmNumber Number
highlight default link nuvmRegister Identifier
highlight default link nuvmString String

let b:current_syntax = 'nuvm'
