# Publishes the samples and the checking programs under Native AOT, and tests those binaries.

step "The Bookshop as a native binary"
publish_native samples/Bookshop "$scratch/bookshop"
serve "$scratch/bookshop.log" "$scratch/bookshop/Bookshop"
expect 200 '"price":' /api/books/1
expect 200 '<html' /
BOOKSHOP_EXECUTABLE="$scratch/bookshop/Bookshop" run_tests tests/Bookshop.Tests --no-build --filter Runs=Process

step "Conduit as a native binary"
publish_native samples/Conduit "$scratch/conduit"
CONDUIT_EXECUTABLE="$scratch/conduit/Conduit" run_tests tests/Conduit.Tests --no-build

step "The container as a native binary"
publish_native tests/Mortise.Tests.Native "$scratch/container"
"$scratch/container/Mortise.Tests.Native"

step "The client kit as a native binary"
publish_native tests/Mortise.Client.Native "$scratch/client"
redis_port=$(free_port)
redis-server --bind 127.0.0.1 --port "$redis_port" --save '' --dir "$scratch" >"$scratch/redis.log" &
servers+=($!)
wait_for 'Ready to accept' "$scratch/redis.log"
"$scratch/client/Mortise.Client.Native" "127.0.0.1:$redis_port"
