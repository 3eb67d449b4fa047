/* The last 8K of the flash are left to the settings. */
MEMORY {
    BOOT2 : ORIGIN = 0x10000000, LENGTH = 256
    FLASH : ORIGIN = 0x10000100, LENGTH = 2048K - 256 - 8K
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}
