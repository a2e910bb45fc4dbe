; Prints how many Collatz steps lead from 27 to 1.
    sto 0, 0
    psh 27
@step
    dup / sub 1 / jz %report
    dup / jltz %report
    0 / rcl 0 / add 1 / sto
    dup / mod 2 / jz %halve
    mul 3 / add 1
    jmp %step
@halve
    div 2
    jmp %step
@report
    dsc
    call %rule
    rcl 0 / putn
    putc 10
    call %rule
    end
@rule
    psh '-'
    rep dup 4
    rep putc 5
    putc 10
    ret
