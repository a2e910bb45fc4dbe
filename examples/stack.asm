#!/bin/asm
# Evaluates arithmetic in reverse Polish notation.

## The operators, by the symbols that stand for them.
(var operators `((plus $+) (minus $-) (times $*)))

## Pushes a number, or applies an operator to the top two items.
(function step (items word)
  (if (number? word)
      (join word items)
      {(var operator (second (assoc word operators)))
       #(write "applying " word "\n")
       (join (operator (second items) (first items))
             (rest (rest items)))}))

## The value of a tuple of words.
(function evaluate (words)
  (first (reduce [items word -> (step items word)] words ())))

(macro show (@tuple words)
  `(write (evaluate '$words) "\n"))

(show 3 4 plus 2 times)
