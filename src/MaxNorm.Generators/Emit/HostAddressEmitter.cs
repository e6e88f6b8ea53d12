using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>Lends the labeler to the library as a reference to a byte, which other threads turn back into the labeler.</summary>
internal static class HostAddressEmitter
{
    /// <summary>The statement that must come before <see cref="Address"/>. A <c>ref struct</c> cannot leave the stack, and gets none.</summary>
    /// <param name="context">The labeler.</param>
    /// <param name="isShared">An expression that says whether other threads may call the members.</param>
    public static string DeclareLoan(EmitContext context, string isShared)
    {
        HostType host = context.Model.Host;
        string arguments = $"ref {Variable(host)}, isShared: {isShared}, isMutable: {Literal(host.Kind == HostKind.Struct)}";
        return LineIf(!host.IsRefLike, $"using {Core}::LabelerLoan<{host.FullName}> loan = new({arguments});");
    }

    /// <summary>An argument: the address of <c>labeler</c>, as any thread may read it.</summary>
    public static string Address(EmitContext context) => context.Model.Host.IsRefLike ? OwnAddress(context) : "ref loan.Address";

    /// <summary>An argument: the address of <c>labeler</c>, for the calling thread alone.</summary>
    public static string OwnAddress(EmitContext context)
    {
        HostType host = context.Model.Host;
        return host.CanBeTypeArgument
            ? $"ref {Jit}::Unsafe.As<{host.FullName}, byte>(ref {Variable(host)})"
            : $"ref {Core}::HostAddress.Cast<{context.TypeName("ToAddress")}>()({context.LabelerArgument})";
    }

    /// <summary>An expression: the labeler at <c>address</c>.</summary>
    public static string Labeler(EmitContext context)
    {
        HostType host = context.Model.Host;
        return host.CanBeTypeArgument
            ? $"{Jit}::Unsafe.As<byte, {host.FullName}>(ref address)"
            : $"{Core}::HostAddress.Cast<{context.TypeName("FromAddress")}>()(ref address)";
    }

    /// <summary>A statement that declares <c>labeler</c>, given its <c>address</c>.</summary>
    public static string DeclareLabeler(EmitContext context) => $"ref {context.Model.Host.FullName} labeler = ref {Labeler(context)};";

    /// <summary>Declares the delegate types that stand in for <c>Unsafe.As</c> where the labeler cannot be a type argument.</summary>
    public static void EmitDelegates(EmitContext context)
    {
        HostType host = context.Model.Host;
        if (host.CanBeTypeArgument) return;
        context.Code.Paragraph($"""
            private delegate ref byte {context.TypeName("ToAddress")}({context.Passing}{host.FullName} labeler);

            private delegate ref {host.FullName} {context.TypeName("FromAddress")}(ref byte address);
            """);
    }

    private static string Variable(HostType host) => host.Kind == HostKind.ReadOnlyStruct ? $"{Jit}::Unsafe.AsRef(in labeler)" : "labeler";
}
