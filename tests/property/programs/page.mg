def page(user, orders):
    <html lang="en">
        <head>
            <title> "Orders of \(user.name)" </title>
            <meta charset="utf-8"/>
        </head>
        <body>
            <div class="top" id=(user.id)>
                <h1> "Hello" </h1>
                <div class="note">
                    greeting(user)
                    <br/>
                </div>
            </div>
            <ul>
                for order in: orders do:
                    <li id=(order.id)>
                        <b> order.title </b>
                        price(order, "EUR")
                    </li>
                endfor
            </ul>
            <input
                type="text"
                size=20
            />
        </body>
    </html>
enddef

def greeting(user):
    if user.known: "Welcome back" else: "Welcome" endif
enddef
