def search(items, wanted):
    low := 0
    high := items.length() - 1
    while low <= high do:
        middle := (low + high) / 2
        if items[middle] < wanted:
            low = middle + 1
        else-if items[middle] > wanted:
            high = middle - 1
        else:
            if verbose then:
                log("found at \(middle)")
            endif
            return! middle
        endif
        steps += 1
    endwhile
    return! -1
enddef

class Shelf:
    books := []

    def add(book):
        books.push(book)
        books.sort(fn a: a.title endfn)
    enddef

    def titles():
        for book in: books do:
            print(book.title,
                  book.year)
        endfor
    enddef
endclass

print(search([1, 3, 5], 3))
