# The settings of a small web service.
service = {
    name: "orders",
    ports: [8080, 8443],
    limits: {
        requests: 1_000,
        timeout: 2.5,
        retry: {
            times: 3,
            pause: seconds(10)
        }
    },
    hosts: [
        "alpha.example",
        'beta.example',
        lookup("gamma", region)
    ]
}

route(
    "/orders",
    handler(list_orders, cache),
    [get, post]
)

banner = """
    Welcome, visitor.
    Orders close at noon, sharp.
    """

startup
    connect(service.hosts[0]);
    warm(cache, 100);
    listen(service.ports)
endstartup
