#include "lexer/dialects/whitespace/operations.h"

#include <array>

namespace polyasm::whitespace {
namespace {

/// In the order of `Op`.
constexpr auto kOperations = std::to_array<Operation>({
    {"push", Takes::Number, "SS", "→ n", "Pushes the number.",
     "push psh append pus push_num push_stack pushch pushchar pushnum pushnumber pushstack "
     "s_push stack_psh stack_push stackpush"},
    {"dup", Takes::Nothing, "SLS", "a → a a", "Duplicates the top item.",
     "dup ^ doub dupe duplicate dpl dupl dupli duplicate_top duplicateone duplicatetop s_dup "
     "sdupli stack_dup stack_duplicate stack_duplicate_one"},
    {"copy", Takes::Number, "STS", "→ item", "Pushes a copy of item n, where the top is 0.",
     "copy pick pull take copy_n copy_nth copyat copyn copynth cpy dup_at dupat duplicate_nth "
     "duplicateat duplicaten duplicatenth dupn dupnth grab ref refer scopy stack_copy "
     "stack_duplicate_nth stack_dupn"},
    {"swap", Takes::Nothing, "SLT", "a b → b a", "Swaps the top two items.",
     "swap swp xchg exch exchange s_swap sswap stack_swap stack_swp swa swap_first_two "
     "swap_top swapstack switch"},
    {"drop", Takes::Nothing, "SLL", "a →", "Discards the top item.",
     "drop pop discard dsc away del delete disc discard-top discard_top discardone discardtop "
     "sdiscard stack_discard stack_discard_one stack_pop stackpop"},
    {"slide", Takes::Number, "STL", "… a → a", "Discards n items under the top one.",
     "slide discard_n discard_top_n discardmany pop_x skip sld slid sliden slideoff sslide "
     "stack_discard_many stack_popn stack_slide"},
    {"add", Takes::Arithmetic, "TSSS", "a b → a+b", "Adds.",
     "add + a_add adding addition addtion arithmetic_add arithmetics_sum calc_add math_add op+"
     " plus sum"},
    {"sub", Takes::Arithmetic, "TSST", "a b → a−b", "Subtracts the top item from the one below.",
     "sub - subtract a_sub arithmetic_sub arithmetics_subtract calc_sub math_sub minus op- "
     "substraction subt subtraction"},
    {"mul", Takes::Arithmetic, "TSSL", "a b → a×b", "Multiplies.",
     "mul * multiply a_mul arithmetic_mul arithmetics_mul calc_multi math_mul mult multi "
     "multiple multiplication op* times"},
    {"div", Takes::Arithmetic, "TSTS", "a b → a÷b", "Divides, rounding down.",
     "div / divide a_div arithmetic_div arithmetics_div calc_div division intdiv "
     "integerdivision math_div op/"},
    {"mod", Takes::Arithmetic, "TSTT", "a b → remainder", "Takes the remainder of a division.",
     "mod % a_mod arithmetic_mod arithmetics_mod calc_mod divisionpart math_mod modulo modulus"
     " rem remainder"},
    {"store", Takes::Storing, "TTS", "address value →", "Stores a value in the heap.",
     "store set sto heap_save heap_store heap_write heapput heapstore heapwrite mem_store put "
     "save st stor"},
    {"retrieve", Takes::Retrieving, "TTT", "address → value", "Loads a value from the heap.",
     "retrieve fetch retrive get rcl retreive heap_load heap_push heap_read heap_retrieve "
     "heappushinstack heapread heapretrieve ld load lod mem_load read recall reti retr retri "
     "retrv"},
    {"label", Takes::Label, "LSS", "", "Marks this place.",
     "label lbl def deflabel defun f_mark fc_lbl flow_control_mark flow_def flow_label "
     "flow_mark mark mark_label mark_location mark_sub marklabel marklocation marks marksub "
     "mrk part register setlabel"},
    {"call", Takes::Label, "LST", "", "Calls a subroutine, saving the place to return to.",
     "call gosub jsr call-subroutine call_sub call_subroutine calls callsub callsubroutine cas"
     " cll f_call fc_csr flow_call flow_control_sub_call subcall subroutine"},
    {"jmp", Takes::Label, "LSL", "", "Jumps.",
     "jmp jump b j br branch fc_jmp flow_control_jump flow_jump goto jm jp "
     "jump_unconditionally jumplabel jumps ujmp unconditionaljump"},
    {"jz", Takes::Label, "LTS", "a →", "Jumps if the top item is zero.",
     "jz jumpz bz jpz jumpzero branchz branchzs equal fc_jz flow_control_jump_zero "
     "flow_jump_if_zero gotoifzero ifzero jeq jez jmp_eq jmpz jmpzero jump-if-zero jump-zero "
     "jump_if_zero jump_zero jumpifzero jumplabelwhenzero jze jzero zero zjmp"},
    {"jn", Takes::Label, "LTT", "a →", "Jumps if the top item is negative.",
     "jn jumpn bltz jltz jpn jumpnegative branchltz branchltzs fc_jn flow_control_jump_less "
     "flow_jump_if_neg gotoifneg gotoifnegative ifnegative jlt jlz jmi jmp_lt jmpn jmpneg jneg"
     " js jump-neg jump_if_lt_zero jump_if_neg jump_if_negative jump_negative jumpifneg "
     "jumpifnegative jumplabelwhennegative jumpless jumplz jumpminus jumpneg jumpnega less "
     "negative njmp"},
    {"ret", Takes::Nothing, "LTL", "", "Returns to the caller.",
     "ret return back controlback end_sub endfunc endfunction endofsubroutine ends endsub "
     "endsubroutine ens exit_sub exit_subroutine exitsub fc_ret flow_control_sub_exit flow_end"
     " flow_return leave rts subend subexit subroutineend"},
    {"end", Takes::Nothing, "LLL", "", "Stops the program.",
     "end exit halt quit die endofprogram endp endprog endprogram eof exit_program exitprogram"
     " fc_end finish finishprogram flow_control_exit flow_exit hlt stop terminate"},
    {"printc", Takes::Printing, "TLSS", "character →", "Prints a character.",
     "printc outc outchar pchr print_char putc putchar writechar char_out charout cout io_oc "
     "io_output_char io_output_character ochar ochr out out-char out_char outch output "
     "output-char output_char output_character outputchar outputcharacter pc pop_print_chr "
     "print print-char printchar prtc wchar write_char writec"},
    {"printi", Takes::Printing, "TLST", "number →", "Prints a number in decimal.",
     "printi outn outnum pnum print_number putint putn writeint io_on io_output_number "
     "io_write_num iout num_out numout oint onum out-num out_n out_num outi outint output_num "
     "output_number outputnum outputnumber pn pop_print print_int print_num printint printn "
     "printnum printnumber prtn puti putnum putnumber wnum write_num writen writenumber"},
    {"readc", Takes::Reading, "TLTS", "address →", "Reads a character into the heap.",
     "readc readchar getc getchar ichr inc read_char char_in charin cin ichar in in-char inch "
     "inchar input input_char inputchar io_ic io_read_char io_read_character rc rchar rchr rdc"
     " read-char read_chr readcharacter redc"},
    {"readi", Takes::Reading, "TLTT", "address →", "Reads a number into the heap.",
     "readi readn readnum getint getn inn inum read_number readint geti getnum iin iint in-num"
     " in_n ini inint innum input_num input_number inputnum inputnumber io_in io_read_num "
     "io_read_number num_in numin rdn read-int read_int read_num readnumber redn rn rnum"},
    {"shuffle", Takes::Nothing, "STTS", "", "Puts the stack in random order; an extension.",
     "permr shuffle"},
    {"dumpstack", Takes::Nothing, "LLSSS", "", "Prints the stack; an extension.",
     "debug_printstack debugprintstack dumpstack"},
    {"dumpheap", Takes::Nothing, "LLSST", "", "Prints the heap; an extension.",
     "debug_printheap debugprintheap dumpheap"},
    {"dumptrace", Takes::Nothing, "LLT", "", "Prints a trace; an extension.", "dumptrace trace"},
    {"or", Takes::Nothing, "TSLS", "a b → a|b", "Bitwise or; an extension.", "or"},
    {"not", Takes::Nothing, "TSLT", "a → ~a", "Bitwise not; an extension.", "not"},
    {"and", Takes::Nothing, "TSLL", "a b → a&b", "Bitwise and; an extension.", "and"},
    {"breakpoint", Takes::Nothing, "LLS", "", "Stops in the debugger; an extension.", "dbg"},
    {"pushstring", Takes::Text, "", "→ 0 characters…",
     "Pushes a zero and then the string, last character first.", "pushs"},
    {"storestring", Takes::Text, "", "address →", "Stores the string in the heap.", "storestr"},
    {"printstring", Takes::Nothing, "", "", "Prints the string that is written beside it.",
     "prints"},
    {"test", Takes::Number, "", "a → a a−n",
     "Short for a duplication, a push of n and a subtraction.", "test"},
    {"repeat", Takes::Other, "", "", "Repeats an instruction n times.", "rep"},
    {"jpos", Takes::Label, "", "a →", "Jumps if the top item is positive.", "jumpp"},
    {"jnonzero", Takes::Label, "", "a →", "Jumps if the top item is not zero.", "jumpnp jumppn"},
    {"jnonpos", Takes::Label, "", "a →", "Jumps if the top item is negative or zero.", "jumpnz"},
    {"jnonneg", Takes::Label, "", "a →", "Jumps if the top item is positive or zero.", "jumppz"},
    {"jcompare", Takes::Label, "", "", "Jumps if the condition in its name holds.",
     "j< j<= j= j> j>= jeof"},
    {"operator", Takes::Nothing, "", "", "Applies the operator to the top of the stack.",
     "! !! != & && &~ ** < << <= = > >= >> neg neg? pos? | || ~"},
    {"annotation", Takes::Text, "", "", "Gives the type of the top item; makes no code.",
     "assert cast"},
    {"pragma", Takes::Nothing, "", "", "Speaks to the type checker; makes no code.",
     "strict unknowninstruction"},
    {"option", Takes::Text, "", "", "Turns an option on for the rest of the program.", "option"},
    {"if", Takes::Text, "", "", "Assembles what follows only if the name is set.",
     "ifoption @ifdef @ifndef"},
    {"elseif", Takes::Text, "", "", "Starts a branch with a condition of its own.", "elseifoption"},
    {"else", Takes::Nothing, "", "", "Starts the other branch.", "elseoption @else"},
    {"endif", Takes::Nothing, "", "", "Ends a conditional.", "endoption @endif"},
    {"setkey", Takes::Other, "", "", "Gives a key a value.", "#define"},
    {"ifkey", Takes::Other, "", "", "Assembles the instruction only if the key has the value.",
     "#if"},
    {"include", Takes::Text, "", "", "Assembles another file as part of this program.",
     "include @include"},
    {"import", Takes::Text, "", "", "Makes the labels of another file available.", "import"},
    {"export", Takes::Text, "", "", "Adds a file to this module.", "export"},
    {"define", Takes::Other, "", "", "Names a number or a label.", "define"},
    {"defineline", Takes::Other, "", "", "Names the rest of the line.", "@define"},
    {"macro", Takes::Other, "", "", "Defines a macro.", "macro"},
    {"valueinteger", Takes::Other, "", "", "Sets a variable to a number.", "valueinteger"},
    {"valuestring", Takes::Other, "", "", "Sets a variable to a string.", "valuestring"},
});
static_assert(kOperations.size() == kOps);

}  // namespace

const Operation& operationOf(Op op) { return kOperations[static_cast<size_t>(op)]; }

}  // namespace polyasm::whitespace
