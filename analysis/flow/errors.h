// Flow analysis says nothing of code that has an error, whatever severity the user gives to that.
#pragma once

namespace polyasm {

class Document;

/// Whether the document has an error that belongs to no single line, such as a missing part.
bool hasErrorAsWhole(const Document& document);
bool hasAnyError(const Document& document);

}  // namespace polyasm
