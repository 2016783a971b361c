package com.example.signup;

record Signup(String name, String email) {}
