/*
 * Linked into the native launcher on Linux for x86-64. It runs before any of native-image's own
 * code, which is compiled for x86-64-v3 and so could itself crash an older processor.
 */
#include <stdio.h>
#include <stdlib.h>

__attribute__((constructor)) static void check_processor(void) {
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") ||
      !__builtin_cpu_supports("fma")) {
    fputs("tagalong: this processor is too old for the native launcher, which needs AVX2, BMI2 and FMA;"
          " use the JVM launcher\n",
          stderr);
    exit(1);
  }
}
