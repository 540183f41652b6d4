package shop;

record Orders(ConnectionPool pool) {}
