// Makes the slips of a typist in valid programs, and judges the messages that each one draws.
// docs/recovery.md explains the method.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "analysis/document.h"

namespace polyasm::test {

/// How well a document's errors and warnings describe one slip.
struct SlipVerdict {
  size_t messages = 0;
  /// There are at most two, not counting those whose related places are on the slip's line.
  bool few = false;
  /// One of them is on the slip's line, or has a related place there.
  bool located = false;
};

/// `line` counts from 0.
SlipVerdict judgeSlip(const Document& document, uint32_t line);

struct SlipFigures {
  size_t made = 0;
  /// Dropped definitions that leave no trace on their line. The next three do not count them.
  size_t traceless = 0;
  /// The slips that draw an error or a warning, and how many of those have each good verdict.
  size_t noticed = 0;
  size_t few = 0;
  size_t located = 0;
  /// For each slip that lacks a good verdict: the line before and after, and the messages.
  std::string misses;

  double percentFew() const { return percentOf(few); }
  double percentLocated() const { return percentOf(located); }
  /// The figures, on one line.
  std::string summary() const;

 private:
  double percentOf(size_t count) const {
    return 100.0 * static_cast<double>(count) / static_cast<double>(noticed);
  }
};

/// Makes `count` slips, one at a time and each kind equally often, at places that are drawn evenly
/// from all the programs. These must draw no error or warning as they are.
SlipFigures measureSlips(const std::vector<std::unique_ptr<Document>>& programs, size_t count,
                         unsigned seed);

}  // namespace polyasm::test
