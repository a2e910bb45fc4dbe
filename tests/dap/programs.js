// The programs that several suites use.

/** Prints 321, with the counter on the stack and its copy in cell 5. */
export const countdown = `
    push 3
loop:
    ; the counter is on top
    dup
    printi
    push 5
    copy 1
    store
    push 1
    sub
    dup
    jz done
    jmp loop
done:
    end
`;

/** With `library` as lib/show.wsa, prints "7 7 ok". */
export const includer = `
include "lib/show.wsa"
start:
    push 7
    twice
    call finish
    end
finish:
    push 'o' printc
    push 'k' printc
    ret
`;

export const library = `
macro show:
    dup
    call print_number
$$
macro twice:
    show
    show
$$
print_number:
    printi
    push ' ' printc
    ret
`;

export async function loadIncluder(client, launch = {}) {
  client.write("lib/show.wsa", library);
  await client.load(includer, launch);
}

/** Counts up on the stack, for ever. */
export const endless = `
    push 0
loop:
    push 1
    add
    jmp loop
`;
