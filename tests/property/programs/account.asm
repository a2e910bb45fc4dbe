#!/bin/asm

(var usage "Type a sum to pay in,
or nothing to stop.")

(class Account {
    (static var opened 0)
    (var balance 0)

    (function deposit (sum)
        (if (< sum 0)
            (error "a \"deposit\" is positive")
            (set! balance (+ balance sum))))

    (function describe ()
        (write "balance: " balance "\n"))
})

# Runs the body once for each item.
(macro for-each (name items @tuple body)
    `(map (lambda ($name) $(join 'do body))
          $items))

(var total (lambda (sums)
    (reduce + sums 0)))

(function main ()
    (do
        (var account ((Account new)))
        (write usage "\n")
        (for-each sum '(10 20 30)
            ((account deposit) sum))
        (catch ((account deposit) -1)
               [message -> (write "refused: " message "\n")])
        ((account describe))
    )
)

(main)
