#include "analysis/ide/inlay_hints.h"

#include <algorithm>
#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

constexpr size_t kLongestValue = 40;
constexpr ByteSet kDecimalBytes = kDigits | ByteSet("+-~_.eE");

void hintValue(const Document& document, const ClassifiedToken& number,
               std::vector<InlayHint>& hints) {
  if (number.meaning != Meaning::Number || kDecimalBytes.spans(number.text) ||
      number.text.size() > 4 * kLongestValue)
    return;
  const std::string value(
      valueOf(document.frontend().describeToken(number.kind, number.text), "value"));
  if (value.empty() || value.size() > kLongestValue || !kDigits.contains(value.back())) return;
  hints.push_back({number.end(), "= " + value});
}

}  // namespace

std::vector<InlayHint> inlayHints(const Document& document, Range range) {
  std::vector<InlayHint> hints;
  const uint32_t last = document.text().clamp(range.end).line;
  for (uint32_t line = document.text().clamp(range.start).line;
       line <= last && hints.size() < kMaxInlayHints; ++line) {
    document.frontend().ide().hint(document, line, hints);
    for (const ClassifiedToken& token : codeOn(document, line)) hintValue(document, token, hints);
  }
  std::ranges::stable_sort(hints, {}, &InlayHint::position);
  hints.erase(std::unique(hints.begin(), hints.end(),
                          [](const InlayHint& left, const InlayHint& right) {
                            return left.position == right.position;
                          }),
              hints.end());
  if (hints.size() > kMaxInlayHints) hints.resize(kMaxInlayHints);
  return hints;
}

}  // namespace polyasm
