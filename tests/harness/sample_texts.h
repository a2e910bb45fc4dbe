// Small Dauug|36 programs that many tests of the real program share. Lines count from 0 here.
#pragma once

#include <string>

namespace polyasm::test {

/// Has no diagnostic. The label is defined on line 1, and used on line 2 from column 9.
inline const std::string kValidText = R"(main::
loop:
    jump loop
)";

/// Has no diagnostic, and lets line 3 assign to `x`.
inline const std::string kPreamble = R"(main::
    unsigned x
    keep x
)";

/// One program, before and after formatting.
inline const std::string kUntidy = R"(main::
return
)";
inline const std::string kTidy = R"(main::
    return
)";

/// Has only `bad-digit`, on the 9 at line 3, column 9.
inline const std::string kBadDigitText = kPreamble + "    x = 19`o\n";

}  // namespace polyasm::test
