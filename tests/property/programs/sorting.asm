(function merge (left right)
  (if* ((empty? left) right)
       ((empty? right) left)
       ((<= (first left) (first right))
        (join (first left)
              (merge (rest left) right)))
       (else
        (join (first right)
              (merge left (rest right))))))

(function halves (items)
  (reduce (lambda (pair item)
            (tuple (join item (second pair))
                   (first pair)))
          items
          '(() ())))

(function sort (items)
  (if (< (length? items) 2)
      items
      (do (var (left right) (halves items))
          (merge (sort left)
                 (sort right)))))

(unittest sorts
  (equal? (sort '(3 1 2)) '(1 2 3))
  (equal? (sort ()) ()))

(write "sorted: " (sort '(5 3 8 1)) "\n")
