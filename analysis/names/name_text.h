// The text of a name, in half the room of a `std::string`. A large file has hundreds of thousands
// of names, and nearly all are short enough to be stored in place.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>

namespace polyasm {

class NameText {
 public:
  NameText() = default;
  explicit NameText(std::string_view text) {
    if (text.size() <= bytes_.size()) {
      size_ = static_cast<uint8_t>(text.copy(bytes_.data(), text.size()));
    } else {
      const auto* copy = new std::string(text);
      std::memcpy(bytes_.data(), &copy, sizeof(void*));
      size_ = kOnHeap;
    }
  }
  NameText(NameText&& other) noexcept
      : bytes_(other.bytes_), size_(std::exchange(other.size_, 0)) {}
  NameText& operator=(NameText other) noexcept {
    std::swap(bytes_, other.bytes_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~NameText() {
    if (size_ == kOnHeap) delete onHeap();
  }

  std::string_view view() const {
    return size_ == kOnHeap ? std::string_view(*onHeap()) : std::string_view(bytes_.data(), size_);
  }

 private:
  /// The size that says that the bytes hold a pointer to the text.
  static constexpr uint8_t kOnHeap = 255;

  const std::string* onHeap() const {
    const std::string* text = nullptr;
    std::memcpy(&text, bytes_.data(), sizeof(void*));
    return text;
  }

  std::array<char, 15> bytes_{};
  uint8_t size_ = 0;
};

}  // namespace polyasm
