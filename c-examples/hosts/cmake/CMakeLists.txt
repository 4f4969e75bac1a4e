# A project that uses an installed permgrp:
#   cmake -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.13)
project(mathieu C)

find_package(permgrp 0.1 REQUIRED)

add_executable(mathieu mathieu.c)
target_link_libraries(mathieu PRIVATE permgrp::permgrp)

add_executable(mathieu_static mathieu.c)
target_link_libraries(mathieu_static PRIVATE permgrp::static)
