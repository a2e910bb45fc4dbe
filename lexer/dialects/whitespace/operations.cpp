#include "lexer/dialects/whitespace/operations.h"

#include <algorithm>
#include <array>

namespace polyasm::whitespace {
namespace {

constexpr auto kOperations = std::to_array<Operation>({
    {Op::Push, "push", Category::Core, Takes::Number, "SS",
     "push psh append pus push_num push_stack pushch pushchar pushnum pushnumber pushstack "
     "s_push stack_psh stack_push stackpush"},
    {Op::Dup, "dup", Category::Core, Takes::Nothing, "SLS",
     "dup ^ doub dupe duplicate dpl dupl dupli duplicate_top duplicateone duplicatetop s_dup "
     "sdupli stack_dup stack_duplicate stack_duplicate_one"},
    {Op::Copy, "copy", Category::Core, Takes::Number, "STS",
     "copy pick pull take copy_n copy_nth copyat copyn copynth cpy dup_at dupat duplicate_nth "
     "duplicateat duplicaten duplicatenth dupn dupnth grab ref refer scopy stack_copy "
     "stack_duplicate_nth stack_dupn"},
    {Op::Swap, "swap", Category::Core, Takes::Nothing, "SLT",
     "swap swp xchg exch exchange s_swap sswap stack_swap stack_swp swa swap_first_two "
     "swap_top swapstack switch"},
    {Op::Drop, "drop", Category::Core, Takes::Nothing, "SLL",
     "drop pop discard dsc away del delete disc discard-top discard_top discardone discardtop "
     "sdiscard stack_discard stack_discard_one stack_pop stackpop"},
    {Op::Slide, "slide", Category::Core, Takes::Number, "STL",
     "slide discard_n discard_top_n discardmany pop_x skip sld slid sliden slideoff sslide "
     "stack_discard_many stack_popn stack_slide"},
    {Op::Add, "add", Category::Core, Takes::Arithmetic, "TSSS",
     "add + a_add adding addition addtion arithmetic_add arithmetics_sum calc_add math_add op+"
     " plus sum"},
    {Op::Sub, "sub", Category::Core, Takes::Arithmetic, "TSST",
     "sub - subtract a_sub arithmetic_sub arithmetics_subtract calc_sub math_sub minus op- "
     "substraction subt subtraction"},
    {Op::Mul, "mul", Category::Core, Takes::Arithmetic, "TSSL",
     "mul * multiply a_mul arithmetic_mul arithmetics_mul calc_multi math_mul mult multi "
     "multiple multiplication op* times"},
    {Op::Div, "div", Category::Core, Takes::Arithmetic, "TSTS",
     "div / divide a_div arithmetic_div arithmetics_div calc_div division intdiv "
     "integerdivision math_div op/"},
    {Op::Mod, "mod", Category::Core, Takes::Arithmetic, "TSTT",
     "mod % a_mod arithmetic_mod arithmetics_mod calc_mod divisionpart math_mod modulo modulus"
     " rem remainder"},
    {Op::Store, "store", Category::Core, Takes::Storing, "TTS",
     "store set sto heap_save heap_store heap_write heapput heapstore heapwrite mem_store put "
     "save st stor stack2heap"},
    {Op::Retrieve, "retrieve", Category::Core, Takes::Retrieving, "TTT",
     "retrieve fetch retrive get rcl retreive heap_load heap_push heap_read heap_retrieve "
     "heappushinstack heapread heapretrieve ld load lod mem_load read recall reti retr retri "
     "retrv heap2stack"},
    {Op::Label, "label", Category::Core, Takes::Label, "LSS",
     "label lbl def deflabel defun f_mark fc_lbl flow_control_mark flow_def flow_label "
     "flow_mark mark mark_label mark_location mark_sub marklabel marklocation marks marksub "
     "mrk part register setlabel"},
    {Op::Call, "call", Category::Core, Takes::Label, "LST",
     "call gosub jsr call-subroutine call_sub call_subroutine calls callsub callsubroutine cas"
     " cll f_call fc_csr flow_call flow_control_sub_call subcall subroutine"},
    {Op::Jmp, "jmp", Category::Core, Takes::Label, "LSL",
     "jmp jump b j br branch fc_jmp flow_control_jump flow_jump goto jm jp "
     "jump_unconditionally jumplabel jumps ujmp unconditionaljump"},
    {Op::Jz, "jz", Category::Core, Takes::Label, "LTS",
     "jz jumpz bz jpz jumpzero branchz branchzs equal fc_jz flow_control_jump_zero "
     "flow_jump_if_zero gotoifzero ifzero jeq jez jmp_eq jmpz jmpzero jump-if-zero jump-zero "
     "jump_if_zero jump_zero jumpifzero jumplabelwhenzero jze jzero zero zjmp jnil"},
    {Op::Jn, "jn", Category::Core, Takes::Label, "LTT",
     "jn jumpn bltz jltz jpn jumpnegative branchltz branchltzs fc_jn flow_control_jump_less "
     "flow_jump_if_neg gotoifneg gotoifnegative ifnegative jlt jlz jmi jmp_lt jmpn jmpneg jneg"
     " js jump-neg jump_if_lt_zero jump_if_neg jump_if_negative jump_negative jumpifneg "
     "jumpifnegative jumplabelwhennegative jumpless jumplz jumpminus jumpneg jumpnega less "
     "negative njmp"},
    {Op::Ret, "ret", Category::Core, Takes::Nothing, "LTL",
     "ret return back controlback end_sub endfunc endfunction endofsubroutine ends endsub "
     "endsubroutine ens exit_sub exit_subroutine exitsub fc_ret flow_control_sub_exit flow_end"
     " flow_return leave rts subend subexit subroutineend"},
    {Op::End, "end", Category::Core, Takes::Nothing, "LLL",
     "end exit halt quit die endofprogram endp endprog endprogram eof exit_program exitprogram"
     " fc_end finish finishprogram flow_control_exit flow_exit hlt stop terminate end_program"},
    {Op::Printc, "printc", Category::Core, Takes::Printing, "TLSS",
     "printc outc outchar pchr print_char putc putchar writechar char_out charout cout io_oc "
     "io_output_char io_output_character ochar ochr out out-char out_char outch output "
     "output-char output_char output_character outputchar outputcharacter pc pop_print_chr "
     "print print-char printchar prtc wchar write_char writec outchr"},
    {Op::Printi, "printi", Category::Core, Takes::Printing, "TLST",
     "printi outn outnum pnum print_number putint putn writeint io_on io_output_number "
     "io_write_num iout num_out numout oint onum out-num out_n out_num outi outint output_num "
     "output_number outputnum outputnumber pn pop_print print_int print_num printint printn "
     "printnum printnumber prtn puti putnum putnumber wnum write_num writen writenumber nout"},
    {Op::Readc, "readc", Category::Core, Takes::Reading, "TLTS",
     "readc readchar getc getchar ichr inc read_char char_in charin cin ichar in in-char inch "
     "inchar input input_char inputchar io_ic io_read_char io_read_character rc rchar rchr rdc"
     " read-char read_chr readcharacter redc inchr"},
    {Op::Readi, "readi", Category::Core, Takes::Reading, "TLTT",
     "readi readn readnum getint getn inn inum read_number readint geti getnum iin iint in-num"
     " in_n ini inint innum input_num input_number inputnum inputnumber io_in io_read_num "
     "io_read_number num_in numin rdn read-int read_int read_num readnumber redn rn rnum nin"},
    {Op::Shuffle, "shuffle", Category::Extension, Takes::Nothing, "STTS", "permr shuffle"},
    {Op::DumpStack, "dumpstack", Category::Extension, Takes::Nothing, "LLSSS",
     "debug_printstack debugprintstack dumpstack"},
    {Op::DumpHeap, "dumpheap", Category::Extension, Takes::Nothing, "LLSST",
     "debug_printheap debugprintheap dumpheap"},
    {Op::DumpTrace, "dumptrace", Category::Extension, Takes::Nothing, "LLT", "dumptrace trace"},
    {Op::Or, "or", Category::Extension, Takes::Arithmetic, "TSLS", "or"},
    {Op::Not, "not", Category::Extension, Takes::Nothing, "TSLT", "not"},
    {Op::And, "and", Category::Extension, Takes::Arithmetic, "TSLL", "and"},
    {Op::Breakpoint, "breakpoint", Category::Extension, Takes::Nothing, "LLS", "dbg"},
    {Op::PushString, "pushstring", Category::Shorthand, Takes::Text, "", "pushs"},
    {Op::StoreString, "storestring", Category::Shorthand, Takes::Text, "", "storestr"},
    {Op::PrintString, "printstring", Category::Shorthand, Takes::Nothing, "", "prints"},
    {Op::Test, "test", Category::Shorthand, Takes::Number, "", "test"},
    {Op::Repeat, "repeat", Category::Shorthand, Takes::Other, "", "rep"},
    {Op::Jpos, "jpos", Category::Shorthand, Takes::Label, "", "jumpp"},
    {Op::Jnonzero, "jnonzero", Category::Shorthand, Takes::Label, "", "jumpnp jumppn"},
    {Op::Jnonpos, "jnonpos", Category::Shorthand, Takes::Label, "", "jumpnz"},
    {Op::Jnonneg, "jnonneg", Category::Shorthand, Takes::Label, "", "jumppz"},
    {Op::Jcompare, "jcompare", Category::Shorthand, Takes::Label, "", "j< j<= j= j> j>= jeof",
     Spellings::Distinct},
    {Op::Operator, "operator", Category::Shorthand, Takes::Nothing, "",
     "! !! != & && &~ ** < << <= = > >= >> neg neg? pos? | || ~", Spellings::Distinct},
    {Op::Annotation, "annotation", Category::TypeNote, Takes::Text, "", "assert cast",
     Spellings::Distinct},
    {Op::Pragma, "pragma", Category::TypeNote, Takes::Nothing, "", "strict unknowninstruction",
     Spellings::Distinct},
    {Op::Option, "option", Category::Setting, Takes::Text, "", "option"},
    {Op::If, "if", Category::Conditional, Takes::Text, "", "ifoption @ifdef @ifndef",
     Spellings::Distinct},
    {Op::ElseIf, "elseif", Category::Conditional, Takes::Text, "", "elseifoption"},
    {Op::Else, "else", Category::Conditional, Takes::Nothing, "", "elseoption @else"},
    {Op::EndIf, "endif", Category::Conditional, Takes::Nothing, "", "endoption @endif"},
    {Op::SetKey, "setkey", Category::Setting, Takes::Other, "", "#define"},
    {Op::IfKey, "ifkey", Category::Conditional, Takes::Other, "", "#if"},
    {Op::Include, "include", Category::Include, Takes::Text, "", "include @include"},
    {Op::Import, "import", Category::Include, Takes::Text, "", "import"},
    {Op::Export, "export", Category::Include, Takes::Text, "", "export"},
    {Op::Define, "define", Category::Definition, Takes::Other, "", "define"},
    {Op::DefineLine, "defineline", Category::Definition, Takes::Other, "", "@define"},
    {Op::Macro, "macro", Category::Definition, Takes::Other, "", "macro"},
    {Op::ValueInteger, "valueinteger", Category::Definition, Takes::Other, "", "valueinteger"},
    {Op::ValueString, "valuestring", Category::Definition, Takes::Other, "", "valuestring"},
});

constexpr bool isAtItsIndex(const Operation& operation) {
  return &operation == &kOperations[static_cast<size_t>(operation.op)];
}
static_assert(kOperations.size() == kOps && std::ranges::all_of(kOperations, isAtItsIndex));

}  // namespace

const Operation& operationOf(Op op) { return kOperations[static_cast<size_t>(op)]; }

}  // namespace polyasm::whitespace
