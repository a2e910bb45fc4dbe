" Colours for Monogram. It has no keywords: which words open and close forms depends on the whole
" file, so these patterns guess from the layout, and the server corrects them.
if exists('b:current_syntax') | finish | endif
scriptencoding utf-8

syntax iskeyword @,48-57,_
syntax case match

syntax match monogramOperator /[-*/%+<>~!&^|?:=]/
syntax match monogramKeyword /\v^\s*\zs\K\k*\ze%([ \t]+%(\k|["'`«])|:%(\s|$))/
syntax match monogramKeyword /\v^\s*\zs%(end\k+\ze\s*%($|[#,;)\]}])|else-\k+)/
syntax match monogramKeyword /\v<\K\k*![-.*/%+<>~!&^|?:=]@!/
syntax match monogramNumber
      \ /\v<%(%(0[xobtn]|\d+r)[0-9A-Z_]*|\d[0-9_]*)%(\.[0-9A-Z_]+)?%([eE][-+]?\d+)?|[∞⦰]/

syntax match monogramEscape /\v\\%(u\x{4}|[^[({])/ contained
syntax region monogramInterpolation matchgroup=Special start=/\\[[({]/ end=/[])}]\|$/ contained
      \ contains=@monogramCode
syntax region monogramBrackets start=/[[({]/ end=/[])}]\|$/ contained contains=@monogramCode
syntax cluster monogramCode contains=monogramBrackets,monogramNumber,monogramOperator,monogramString

let s:cooked_and_raw = [['', 'contains=monogramEscape,monogramInterpolation'], ['@\k*', '']]
for [s:open, s:close] in [['"', '"'], ["'", "'"], ['`', '`'], ['«', '»']]
  for [s:prefix, s:contents] in s:cooked_and_raw
    execute printf('syntax region monogramString start=/%s%s/ end=/%s\|$/ %s',
          \ s:prefix, s:open, s:close, s:contents)
    execute printf('syntax region monogramString start=/%s%s\{3}\k*\s*$/ end=/^\s*%s\{3}/ %s',
          \ s:prefix, s:open, s:close, s:contents)
  endfor
endfor
syntax region monogramString start=/⫽/ end=/⫽\|$/
syntax match monogramComment /#.*/ contains=@Spell
syntax sync minlines=500

highlight default link monogramComment Comment
highlight default link monogramEscape SpecialChar
highlight default link monogramKeyword Keyword
highlight default link monogramNumber Number
highlight default link monogramOperator Operator
highlight default link monogramString String

let b:current_syntax = 'monogram'
