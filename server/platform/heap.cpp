#include "server/platform/heap.h"

#include <cstddef>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace polyasm {

#ifdef __GLIBC__

namespace {

/// glibc reserves this much address space for a thread's heap, aligned to its size.
constexpr size_t kThreadHeapBytes = size_t{64} << 20U;
/// Small files stay below this, and so never pay for clearing a huge page.
constexpr size_t kSmallHeapBytes = size_t{4} << 20U;
/// The server keeps this much freed memory until `trimHeap`, because a large outline is sent after
/// each keystroke, and should not be built in fresh pages each time.
constexpr size_t kReusedBytes = size_t{128} << 20U;

}  // namespace

void configureHeap(Lifetime lifetime) {
  if (lifetime == Lifetime::Long) {
    ::mallopt(M_ARENA_MAX, 1);
    ::mallopt(M_MMAP_THRESHOLD, kReusedBytes / 4);
    ::mallopt(M_TRIM_THRESHOLD, kReusedBytes);
  } else {
    ::mallopt(M_TOP_PAD, kThreadHeapBytes);
  }
}

void preferHugePages() {
  const auto inHeap = std::make_unique<char>();
  char* const heap = inHeap.get() - reinterpret_cast<uintptr_t>(inHeap.get()) % kThreadHeapBytes;
  // This is only advice, so it does no harm if the heap lies elsewhere.
  ::madvise(heap + kSmallHeapBytes, kThreadHeapBytes - kSmallHeapBytes, MADV_HUGEPAGE);
}

void trimHeap() { ::malloc_trim(0); }

#else

void configureHeap(Lifetime /*lifetime*/) {}
void preferHugePages() {}
void trimHeap() {}

#endif

}  // namespace polyasm
