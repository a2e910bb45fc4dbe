#include "server/platform/heap.h"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

// A sanitizer has a heap of its own.
#if defined(__GLIBC__) && !defined(POLYASM_SANITIZED)
#include <malloc.h>
#include <sys/mman.h>

namespace polyasm {
namespace {

/// glibc reserves this much address space for a thread's heap, aligned to its size.
constexpr size_t kThreadHeapBytes = size_t{64} << 20U;
/// Small files stay below this, and so never pay for clearing a huge page.
constexpr size_t kSmallHeapBytes = size_t{4} << 20U;
/// The server keeps this much freed memory until `trimHeap`, because a large outline is sent after
/// each keystroke, and should not be built in fresh pages each time.
constexpr size_t kReusedBytes = size_t{128} << 20U;
constexpr size_t kHugePageBytes = size_t{2} << 20U;

thread_local bool prefersHugePages = false;

/// Covers the huge pages that lie wholly in the block. It is only advice, and may be ignored.
void adviseHugePages(void* block, size_t bytes) {
  if (std::align(kHugePageBytes, kHugePageBytes, block, bytes) != nullptr)
    ::madvise(block, bytes - bytes % kHugePageBytes, MADV_HUGEPAGE);
}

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
  adviseHugePages(heap + kSmallHeapBytes, kThreadHeapBytes - kSmallHeapBytes);
  prefersHugePages = true;
}

void trimHeap() { ::malloc_trim(0); }

}  // namespace polyasm

// Once the thread's first heap is full, each large block is mapped by itself, and needs advice of
// its own. If these were inlined, GCC would take `malloc` and `delete` for a mismatch.

[[gnu::noinline]] void* operator new(size_t bytes) {
  void* const block = std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  if (bytes >= polyasm::kHugePageBytes && polyasm::prefersHugePages)
    polyasm::adviseHugePages(block, bytes);
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, size_t /*bytes*/) noexcept { std::free(block); }

#else

namespace polyasm {

void configureHeap(Lifetime /*lifetime*/) {}
void preferHugePages() {}
void trimHeap() {}

}  // namespace polyasm

#endif
