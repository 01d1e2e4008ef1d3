#include "x86_runtime.h"

#include "faults.h"
#include "frame.h"

#include <stdio.h>

/* The system's stack is too small for the recursion that IMP allows, so the program brings its
 * own. Beyond its values, a frame has a return address, a control link and saved registers. */
enum {
    ROOM_FOR_LIBC = 1 << 20,
    STACK_SIZE = WORD * (MAX_VALUES + MAX_FRAMES * (2 + REGISTER_COUNT)) + ROOM_FOR_LIBC,
};

/* C functions want %rsp to be a multiple of 16. */
static const char routines[] = "\n"
                               "print:\t# the number in %rax\n"
                               "\tpushq %rbp\n"
                               "\tmovq %rsp, %rbp\n"
                               "\tandq $-16, %rsp\n"
                               "\tleaq .Lnumber(%rip), %rdi\n"
                               "\tmovq %rax, %rsi\n"
                               "\txorl %eax, %eax\n"
                               "\tcall printf@PLT\n"
                               "\tleave\n"
                               "\tret\n"
                               "\n"
                               "fail:\t# with the message that follows the call\n"
                               "\tpopq %rbx\n"
                               "\tandq $-16, %rsp\n"
                               "\txorl %edi, %edi\n"
                               "\tcall fflush@PLT\n"
                               "\tmovl $2, %edi\n"
                               "\tleaq .Lmessage(%rip), %rsi\n"
                               "\tleaq .Lpath(%rip), %rdx\n"
                               "\tmovq %rbx, %rcx\n"
                               "\txorl %eax, %eax\n"
                               "\tcall dprintf@PLT\n"
                               "\tmovl $1, %ebx\n"
                               "\tjmp finish\n"
                               "succeed:\n"
                               "\txorl %ebx, %ebx\n"
                               "finish:\t# with the status in %ebx, unless output was lost\n"
                               "\txorl %edi, %edi\n"
                               "\tcall fflush@PLT\n"
                               "\tmovq stdout@GOTPCREL(%rip), %rax\n"
                               "\tmovq (%rax), %rdi\n"
                               "\tcall ferror@PLT\n"
                               "\ttestl %eax, %eax\n"
                               "\tjz 1f\n"
                               "\tleaq .Loutput(%rip), %rdi\n"
                               "\tcall perror@PLT\n"
                               "\tmovl $1, %ebx\n"
                               "1:\tmovl %ebx, %edi\n"
                               "\tcall exit@PLT\n"
                               "\n"
                               "\t.section .rodata\n"
                               ".Lnumber:\t.string \"%ld\\n\"\n"
                               ".Lmessage:\t.string \"%s:%s\\n\"\n"
                               ".Loutput:\t.string \"imp: standard output\"\n";

void print_startup(void)
{
    printf("\t.text\n"
           "\t.globl main\n"
           "main:\n"
           "\tleaq stack+%d(%%rip), %%rsp\n",
           STACK_SIZE);
}

static void print_string(const char *text)
{
    putchar('"');
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        printf(*c < ' ' || *c > '~' || *c == '"' || *c == '\\' ? "\\%03o" : "%c", *c);
    puts("\"");
}

void print_runtime(const char *path, int global_count)
{
    fputs(routines, stdout);
    fputs(".Lpath:\t.string ", stdout);
    print_string(path);
    printf("\n"
           "\t.data\n"
           "\t.balign 8\n"
           "frames_left:\t.quad %d\n"
           "values_left:\t.quad %d\n"
           "\n"
           "\t.bss\n"
           "\t.balign 16\n"
           "stack:\t.zero %d\n"
           "globals:\t.zero %d\n"
           "\n"
           "\t.section .note.GNU-stack,\"\",@progbits\n",
           MAX_FRAMES, MAX_VALUES, STACK_SIZE, WORD * (global_count + 1));
}
