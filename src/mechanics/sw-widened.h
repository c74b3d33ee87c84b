/* Marks a function whose loops gain from wider vectors. Where the loader can choose between them, a
 * second copy is compiled for AVX2. That has no fused multiply-add, so both give the same numbers.
 */
#pragma once

#include "core/sw-base.h"

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)
#define SW_WIDENED __attribute__((target_clones("avx2", "default")))
#else
#define SW_WIDENED
#endif
