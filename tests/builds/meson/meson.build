project('sum', 'c', default_options: ['warning_level=3', 'werror=true'])

flex = find_program('flex', version: '>=2.6.4')
bison = find_program('bison', version: '>=3.8')

scanner = custom_target('scanner', input: 'scanner.l', output: ['scanner.c', 'scanner.h'],
  command: [flex, '--outfile=@OUTPUT0@', '--header-file=@OUTPUT1@', '@INPUT@'])
parser = custom_target('parser', input: 'parser.y', output: ['parser.c', 'parser.h'],
  command: [bison, '@INPUT@', '--defines=@OUTPUT1@', '--output=@OUTPUT0@'])

executable('sum', scanner, parser)
