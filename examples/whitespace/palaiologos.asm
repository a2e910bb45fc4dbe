; Counts down from three.
    psh 3
@count
    dup / putn / putc 0Ah
    sub 1
    dup / jz %done
    jmp %count
@done
    end
