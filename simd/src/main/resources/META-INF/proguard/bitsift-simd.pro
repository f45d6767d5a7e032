# Rules for ProGuard and R8.

# The service, and the members behind method handles, are found by name. The vector loops are copied from their class
# files at run time.
-keep class dev.bitsift.simd.** { *; }

# ProGuard does not know that a method handle takes any arguments.
-dontwarn dev.bitsift.simd.**
-dontnote dev.bitsift.simd.**
