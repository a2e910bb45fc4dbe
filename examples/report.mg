# Prices a basket, and describes it as markup.

rate := 0.2
mask := 0xFF

# The cost of one line of the basket, with tax.
def cost(price, count):
    if count <= 0:
        0
    else-if count < 10:
        price * count * (1 + rate)
    else:
        discounted(price, count)
    endif
enddef

def discounted(price, count):
    let total = price * count
    in:
        total - total / 10
    endlet
enddef

def describe(item):
    <li class="item" id=(item.id & mask)>
        "\(item.name): \(cost(item.price, item.count))"
    </li>
enddef

print! """text
    Thank you, \(customer.name).
    """
