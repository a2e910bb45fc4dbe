#include "analysis/dialects/whitespace/machine/heap.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/dialects/whitespace/machine/fault.h"

namespace polyasm::whitespace {

Heap::Heap(BigIntegers& integers, size_t sparseLimit)
    : integers_(integers),
      sparseLimit_(sparseLimit),
      sparse_(0, AddressHash{&integers}, SameAddress{&integers}) {}

Value* Heap::findSparse(Value address) {
  if (isDense(address)) return nullptr;
  const auto found = sparse_.find(address);
  return found == sparse_.end() ? nullptr : &found.value();
}

Value& Heap::cellAt(Value address) {
  if (Value* cell = find(address)) return *cell;
  if (isDense(address)) {
    const size_t page = static_cast<size_t>(address.word()) / kPageCells;
    if (page >= pageCount_) pages_.resize(page + 1);
    pageCount_ = pages_.size();
    pages_[page] = std::make_unique<Page>();
    return *find(address);
  }
  if (sparse_.size() >= sparseLimit_) {
    throw Fault{FaultKind::HeapLimit,
                fmt::format("the heap is past its limit of {} cells outside the addresses 0 to {}",
                            sparseLimit_, kDenseCells - 1)};
  }
  return sparse_[address];
}

void Heap::forEachCell(const std::function<void(Value, Value)>& visit) const {
  using Cell = std::pair<Value, Value>;
  std::vector<Cell> cells(sparse_.begin(), sparse_.end());
  std::ranges::sort(cells, [&](const Cell& left, const Cell& right) {
    return integers_.compare(left.first, right.first) < 0;
  });
  const auto visitIfSet = [&](Value address, Value value) {
    if (value.word() != 0) visit(address, value);
  };
  auto cell = cells.begin();
  for (; cell != cells.end() && integers_.isNegative(cell->first); ++cell)
    visitIfSet(cell->first, cell->second);
  for (size_t page = 0; page < pages_.size(); ++page) {
    if (pages_[page] == nullptr) continue;
    auto address = static_cast<int64_t>(page * kPageCells);
    for (const Value value : *pages_[page]) visitIfSet(Value::ofWord(address++), value);
  }
  for (; cell != cells.end(); ++cell) visitIfSet(cell->first, cell->second);
}

void Heap::mark() const {
  for (const std::unique_ptr<Page>& page : pages_) {
    if (page == nullptr) continue;
    for (const Value value : *page) integers_.mark(value);
  }
  for (const auto& [address, value] : sparse_) {
    integers_.mark(address);
    integers_.mark(value);
  }
}

size_t Heap::allocatedPages() const {
  return static_cast<size_t>(
      std::ranges::count_if(pages_, [](const auto& page) { return page != nullptr; }));
}

Heap::Contents Heap::contents() const {
  Contents copy;
  copy.pages.reserve(allocatedPages());
  for (size_t page = 0; page < pages_.size(); ++page) {
    if (pages_[page] != nullptr) copy.pages.emplace_back(page, *pages_[page]);
  }
  copy.sparse.assign(sparse_.begin(), sparse_.end());
  return copy;
}

size_t Heap::bytesOfContents() const {
  return allocatedPages() * sizeof(Page) + sparse_.size() * 2 * sizeof(Value);
}

void Heap::restore(const Contents& contents) {
  auto saved = contents.pages.begin();
  for (size_t page = 0; page < pages_.size(); ++page) {
    if (saved != contents.pages.end() && saved->first == page) {
      *pages_[page] = (saved++)->second;
    } else if (pages_[page] != nullptr) {
      pages_[page]->fill(Value::ofWord(0));
    }
  }
  sparse_.clear();
  sparse_.insert(contents.sparse.begin(), contents.sparse.end());
}

}  // namespace polyasm::whitespace
