//! Dashboards and menus for character LCDs, laid out and checked at compile time.

#![no_std]
