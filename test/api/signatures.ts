import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const packages = path.resolve(import.meta.dirname, "../../packages");
const printer = ts.createPrinter({ removeComments: true });

function text(node: ts.Node): string {
  const printed = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return printed.replace(/\s+/g, " ").replace(/^(export |declare )+/, "");
}

function isOurs(node: ts.Node): boolean {
  return !node.getSourceFile().fileName.includes("node_modules");
}

/** One line for each export of a built package, each overload, and each public member. */
export function librarySignatures(name: string): string[] {
  const entry = path.join(packages, name, "dist/index.d.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entry);
  if (!source) throw new Error(`${entry} is missing. Run "npm run build".`);

  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).flatMap((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return symbol.declarations.flatMap((node) => {
      if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
        return `${exported.name}: ${text(node)}`;
      }
      const sides = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
      const inherited = sides.flatMap((type) =>
        checker.getPropertiesOfType(type).flatMap((member) => member.declarations ?? []),
      );
      const members = [...new Set([...node.members, ...inherited])].filter(isOurs).map(text);
      const kind = ts.isClassDeclaration(node) ? "class" : "interface";
      return [
        `${exported.name}: ${kind}<${node.typeParameters?.map(text).join(", ") ?? ""}>`,
        ...members
          .filter((member) => !/^(private|protected|#|readonly _|_)/.test(member))
          .map((member) => `${exported.name}. ${member}`),
      ];
    });
  });
}

/** One line for each command's usage and for each of its flags. */
export function commandSignatures(): string[] {
  const help = (...command: string[]) =>
    execFileSync(
      process.execPath,
      [path.join(packages, "cli/bin/pgfixed.js"), ...command, "--help"],
      {
        encoding: "utf8",
      },
    );
  const commands = help()
    .split("Commands:")[1]
    .split("\n\n")[0]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  return commands.flatMap((command) => {
    const page = help(command);
    const flags = page.match(/(?<=^ {2})-\S+( \S+)*/gm).map((flag) => `pgfixed ${command} ${flag}`);
    return [page.match(/(?<=Usage: ).*/)[0], ...flags];
  });
}

export const LIBRARIES = fs
  .readdirSync(packages)
  .filter((name) => fs.existsSync(path.join(packages, name, "src/index.ts")));
