using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>Lends the labeler to the library as a reference to a byte, which other threads turn back into the labeler.</summary>
internal static class HostAddressEmitter
{
    /// <summary>An argument: the address of <c>labeler</c>.</summary>
    public static string Address(EmitContext context)
    {
        HostType host = context.Model.Host;
        if (host.IsRefLike) return $"ref {Core}::HostAddress.Cast<{context.TypeName("ToAddress")}>()({context.LabelerArgument})";
        string variable = host.Kind == HostKind.ReadOnlyStruct ? $"{Jit}::Unsafe.AsRef(in labeler)" : "labeler";
        return $"ref {Jit}::Unsafe.As<{host.FullName}, byte>(ref {variable})";
    }

    /// <summary>A statement that declares <c>labeler</c>, given its <c>address</c>.</summary>
    public static string DeclareLabeler(EmitContext context)
    {
        HostType host = context.Model.Host;
        string cast = host.IsRefLike ? $"{Core}::HostAddress.Cast<{context.TypeName("FromAddress")}>()" : $"{Jit}::Unsafe.As<byte, {host.FullName}>";
        return $"ref {host.FullName} labeler = ref {cast}(ref address);";
    }

    /// <summary>Declares the delegate types that those two need for a <c>ref struct</c>.</summary>
    public static void EmitDelegates(EmitContext context)
    {
        HostType host = context.Model.Host;
        if (!host.IsRefLike) return;
        context.Code.Paragraph($"""
            private delegate ref byte {context.TypeName("ToAddress")}({context.Passing}{host.FullName} labeler);

            private delegate ref {host.FullName} {context.TypeName("FromAddress")}(ref byte address);
            """);
    }
}
