package shop;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ShopConfiguration {

    @Bean
    ConnectionPool pool() {
        return new ConnectionPool();
    }

    @Bean
    Orders orders() {
        return new Orders(pool());
    }
}
