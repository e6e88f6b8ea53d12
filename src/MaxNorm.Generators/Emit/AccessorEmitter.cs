using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>Binds by exact signature to each marked member whose plain call would reach another overload.</summary>
internal static class AccessorEmitter
{
    public static void Emit(EmitContext context)
    {
        HostType host = context.Model.Host;
        foreach (Member member in context.Model.Members)
        {
            if (member.Accessor is not { } accessor) continue;
            string owner = member.IsStatic ? $"{host.FullName}{(host.Kind == HostKind.Class ? "?" : "")} type" : $"{context.Passing}{host.FullName} labeler";
            string[] names = [.. accessor.Cells == 1 ? ["p"] : (string[])["p", "q"], "a", "b"];
            IEnumerable<string> parameters = member.PassesIn.Select((isIn, index) => $"{(isIn ? "in " : "")}{(index < accessor.Cells ? Cell : "bool")} {names[index]}");
            context.Code.Paragraph($"""
                // C# would prefer another overload to the marked one.
                [{Jit}::UnsafeAccessor({Jit}::UnsafeAccessorKind.{(member.IsStatic ? "StaticMethod" : "Method")}, Name = "{member.Name.TrimStart('@')}")]
                private static extern {accessor.ReturnType} {context.AccessorName(member)}({string.Join(", ", [owner, .. parameters])});
                """);
        }
    }
}
