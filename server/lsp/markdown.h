// Source text in Markdown stays text: it can make no link, image or HTML.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

std::string markdownText(std::string_view text);
std::string markdownCode(std::string_view code, std::string_view language);

}  // namespace polyasm
