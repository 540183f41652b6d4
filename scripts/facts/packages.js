// The packages whose public types are all recorded. `.*` adds every package below.
// Other types are recorded only as a supertype, an annotation or a bean of one that is.

const INCLUDED = `
  java.* javax.* jakarta.* org.w3c.dom org.xml.sax org.springframework.*

  org.mybatis.* org.apache.ibatis.annotations org.apache.ibatis.session org.apache.ibatis.plugin
  org.apache.ibatis.mapping org.apache.ibatis.type tk.mybatis.spring.* tk.mybatis.mapper.autoconfigure
  com.baomidou.mybatisplus.autoconfigure com.baomidou.mybatisplus.annotation
  com.baomidou.mybatisplus.core com.baomidou.mybatisplus.core.config
  com.baomidou.mybatisplus.core.handlers com.baomidou.mybatisplus.core.injector
  com.baomidou.mybatisplus.core.incrementer com.baomidou.mybatisplus.extension.plugins.*
  com.baomidou.mybatisplus.extension.spring
  org.apache.shiro.spring.* org.apache.shiro.web.* org.apache.shiro.mgt org.apache.shiro.realm.*
  org.apache.shiro.session.* org.apache.shiro.cache org.apache.shiro.authc.* org.apache.shiro.authz
  org.apache.dubbo.config org.apache.dubbo.config.annotation org.apache.dubbo.config.spring.*
  org.apache.dubbo.spring.boot.autoconfigure
  com.arangodb com.arangodb.springframework.config com.arangodb.springframework.annotation
  com.arangodb.springframework.core
  org.springdoc.core org.springdoc.core.models org.springdoc.core.customizers
  org.springdoc.core.properties io.swagger.v3.oas.models.* io.swagger.v3.oas.annotations.*
  springfox.documentation.spring.web.plugins springfox.documentation.builders
  springfox.documentation.service springfox.documentation.swagger.web
  springfox.documentation.swagger2.annotations

  com.zaxxer.hikari org.apache.commons.dbcp2 org.apache.tomcat.jdbc.pool com.alibaba.druid.pool
  org.apache.catalina.connector io.r2dbc.spi org.hibernate com.atomikos.jdbc com.atomikos.icatch.jta
  com.fasterxml.jackson.annotation com.fasterxml.jackson.core com.fasterxml.jackson.databind
  com.fasterxml.jackson.databind.json com.fasterxml.jackson.databind.module
  com.fasterxml.jackson.datatype.jsr310 tools.jackson.databind tools.jackson.databind.json
  tools.jackson.databind.module com.google.gson
  io.micrometer.core.annotation io.micrometer.core.aop io.micrometer.core.instrument
  io.micrometer.core.instrument.config io.micrometer.core.instrument.simple
  io.micrometer.core.instrument.composite io.micrometer.core.instrument.binder
  io.micrometer.observation.* io.micrometer.tracing
  org.thymeleaf org.thymeleaf.templateresolver org.thymeleaf.dialect org.thymeleaf.spring5
  org.thymeleaf.spring5.view org.thymeleaf.spring5.templateresolver org.thymeleaf.spring6
  org.thymeleaf.spring6.view org.thymeleaf.spring6.templateresolver freemarker.template
  org.quartz org.quartz.spi liquibase.integration.spring org.flywaydb.core
  com.github.benmanes.caffeine.cache
  org.apache.kafka.clients.admin org.apache.kafka.clients.consumer org.apache.kafka.clients.producer
  org.apache.kafka.common.serialization com.mongodb com.mongodb.client
  com.mongodb.reactivestreams.client com.rabbitmq.client org.apache.activemq
  org.apache.http.client org.apache.http.client.config org.apache.http.conn org.apache.http.impl.client
  org.apache.http.impl.conn org.apache.hc.client5.http.classic org.apache.hc.client5.http.config
  org.apache.hc.client5.http.impl.classic org.apache.hc.client5.http.impl.io okhttp3
  feign feign.auth feign.codec com.nimbusds.jose.jwk com.nimbusds.jose.jwk.source
  org.reactivestreams reactor.core reactor.core.publisher reactor.core.scheduler
  reactor.netty.http.client
  lombok lombok.experimental lombok.extern.* org.aspectj.lang org.aspectj.lang.annotation
  org.aopalliance.* org.slf4j org.apache.commons.logging org.jspecify.annotations
  org.junit org.junit.runner org.junit.jupiter.api.* org.junit.jupiter.params
  org.junit.jupiter.params.provider org.mockito org.mockito.junit.*

  org.testcontainers.containers org.testcontainers.kafka org.testcontainers.utility
  com.fasterxml.jackson.datatype.jdk8 com.fasterxml.jackson.datatype.jsr310.*
  com.fasterxml.jackson.module.afterburner com.fasterxml.jackson.dataformat.xml
  com.fasterxml.jackson.databind.annotation org.apache.tomcat.dbcp.dbcp2 org.h2.tools org.h2.jdbcx
  io.r2dbc.h2 org.jooq.impl com.querydsl.jpa.impl org.modelmapper com.codahale.metrics
  com.hazelcast.core com.hazelcast.config redis.clients.jedis io.lettuce.core.resource
  org.redisson org.redisson.config org.redisson.spring.cache org.apache.activemq.command
  org.apache.kafka.streams org.apache.kafka.streams.kstream feign.jackson feign.okhttp
  org.apache.http org.apache.hc.client5.http.auth graphql.schema.idl org.zalando.logbook
  org.zalando.logbook.core software.amazon.awssdk.services.s3 software.amazon.awssdk.auth.credentials
  com.google.common.cache com.google.common.eventbus com.google.common.util.concurrent
`

/** Repackaged and internal code. `*.` is any start. */
const EXCLUDED = `
  org.springframework.asm org.springframework.cglib.* org.springframework.objenesis.*
  org.springframework.javapoet *.internal.*
`

const anyOf = (list) =>
  list
    .trim()
    .split(/\s+/)
    .map((name) =>
      name
        .replaceAll('.', '\\.')
        .replace(/^\*/, '.*')
        .replace(/\\\.\*$/, '(\\..*)?')
    )
    .join('|')

/** A regular expression for a whole package name. */
export const COVERED_PACKAGES = `(?!(${anyOf(EXCLUDED)})$)(${anyOf(INCLUDED)})`
