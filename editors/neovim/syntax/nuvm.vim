" Colours for nuvm assembly. Only white space separates tokens, so each pattern is a whole word.
if exists('b:current_syntax') | finish | endif

syntax case match

syntax match nuvmInstruction /\v\S@1<!\a[[:alnum:]-]*\S@!/
syntax match nuvmLabel /\v\S@1<!%(\a[[:alnum:]-]*:|\@\a[[:alnum:]-]*)\S@!/
syntax match nuvmDirective /\v\S@1<!\.\l[a-z0-9-]*\S@!/
syntax match nuvmRegister /\v\S@1<![CLG]:\d+\S@!/
syntax match nuvmNumber /\v\S@1<!%(-?\d+%(\.\d+)?|0x\x+)\S@!/
syntax region nuvmString start=/\S\@1<!"/ skip=/\\\_./ end=/"\|$/
syntax match nuvmComment /\S\@1<!#.*/ contains=@Spell
syntax sync minlines=50

highlight default link nuvmComment Comment
highlight default link nuvmDirective PreProc
highlight default link nuvmInstruction Keyword
highlight default link nuvmLabel Function
highlight default link nuvmNumber Number
highlight default link nuvmRegister Identifier
highlight default link nuvmString String

let b:current_syntax = 'nuvm'
