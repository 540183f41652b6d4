package shop;

class ConnectionPool implements AutoCloseable {

    @Override
    public void close() {
        System.out.println("Closing the pool");
    }
}
