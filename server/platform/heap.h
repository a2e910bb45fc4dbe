// How the process gets memory from the operating system, and gives it back. These functions change
// only speed and resident size, and do nothing unless the C library is glibc.
#pragma once

#include <cstdint>

namespace polyasm {

enum class Lifetime : uint8_t {
  /// The server. All threads share one heap, because `trimHeap` cannot shrink the others fully.
  Long,
  /// A command. Each thread has its own heap, which grows in large steps and does not shrink.
  Short,
};

/// Call this once, before any thread is started.
void configureHeap(Lifetime lifetime);

/// Asks for huge pages for the calling thread's heap, apart from its first few megabytes, and for
/// the large blocks that it takes. On a virtual machine, a large file otherwise spends half its
/// time in page faults. This takes no memory by itself, and is meant for `Lifetime::Short`.
void preferHugePages();

/// Returns freed memory to the operating system.
void trimHeap();

}  // namespace polyasm
