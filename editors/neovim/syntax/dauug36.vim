" Colours for Dauug|36 assembly. No word is reserved, so its place in the line decides.
if exists('b:current_syntax') | finish | endif

syntax iskeyword @,48-57,_,.,'
syntax case match

" A line with a lone = is an assignment, whatever its first word.
let s:no_assignment = '%(%([^;(]|\([^)]*\))*[<>=!]@1<!\=\=@!)@!'
let s:first = '\v%(^\s*%(\k+:\s+)?)@80<=<'
let s:operand = '[~]?%(\k|[:`])+'

syntax match dauug36Operator /[-+~&|^!<>=]/
execute 'syntax match dauug36Instruction /' . s:first . '\a\k*>:@!' . s:no_assignment . '/'
execute 'syntax match dauug36Instruction /' . s:first . '%(jump|%(n?p)?call)>' . s:no_assignment
      \ . '/ nextgroup=dauug36Condition,dauug36Target skipwhite'
execute 'syntax match dauug36Directive /' . s:first . '%(%(un)?signed|[us]\.|keep|emit)>'
      \ . s:no_assignment . '/'
execute 'syntax match dauug36Instruction /\v%([<>=!]@1<!\=\s*%(' . s:operand . '\s+)?)@80<='
      \ . '<\a\k*\ze\s+' . s:operand . '\s*%($|[;(])/'
syntax match dauug36Condition /\v[<>=!]\=?|[-+]\k+/ contained nextgroup=dauug36Target skipwhite
syntax match dauug36Target /\k\+/ contained
syntax match dauug36Label /\v^\s*\zs\k+\ze%(::@!|::\s*%($|[;(]))/
syntax match dauug36Cast /\v\<%(%(un)?signed|[us]\.|wrap)\>/
syntax match dauug36Number /\v[~]?<%(%(\k|\$)+`\k+|_*\d[0-9_]*>)/

syntax match dauug36Comment /;.*/ contains=@Spell
" A run of parentheses ends at a run of the same length. A pattern cannot count, so each length has
" its own, and the last stands for all that are longer.
for s:length in range(1, 16) + ['17,']
  execute printf('syntax region dauug36Comment start=/\v\({%s}\(@!/ end=/\v\)@1<!\){%s}\)@!/',
        \ s:length, s:length) 'contains=@Spell'
endfor
syntax sync minlines=500

highlight default link dauug36Cast Type
highlight default link dauug36Comment Comment
highlight default link dauug36Condition Operator
highlight default link dauug36Directive PreProc
highlight default link dauug36Instruction Keyword
highlight default link dauug36Label Function
highlight default link dauug36Number Number
highlight default link dauug36Operator Operator
highlight default link dauug36Target Function

let b:current_syntax = 'dauug36'
