## A queue that is made of two stacks.
(package queues
  (function make ()
    (vector () ()))

  (function front (queue) (nth queue 0))
  (function back (queue) (nth queue 1))

  (function enqueue (queue item)
    (vector (front queue)
            (join item (back queue))))

  (function settle (queue)
    (if (empty? (front queue))
        (vector (reverse (back queue)) ())
        queue))

  (function dequeue (queue)
    {(var settled (settle queue))
     (when (empty? (front settled))
       (error "the queue is empty"))
     (tuple (first (front settled))
            (vector (rest (front settled))
                    (back settled)))}))

(var waiting ((queues make)))

(map [name -> (set! waiting ((queues enqueue) waiting name))]
     '("Ann" "Bob" "Cy"))

(write "first in line: "
       (first ((queues dequeue) waiting))
       "\n")
