using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: turns a reference to a <c>ref struct</c> labeler into a reference to a byte, and back.
/// From .NET 9 and C# 13 on, generated code does that with <c>Unsafe.As</c>. Before them a <c>ref struct</c> cannot be a type
/// argument, and a user's project may not allow pointers, so no supported way exists.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HostAddress
{
    private static readonly Identity Same = (ref byte address) => ref address;

    private delegate ref byte Identity(ref byte address);

    /// <summary>
    /// A delegate that returns the reference that it gets. It really has another delegate type, which works because the
    /// runtime passes all references alike.
    /// </summary>
    /// <typeparam name="TDelegate">A delegate type that takes one reference and returns another.</typeparam>
    /// <returns>The delegate.</returns>
    [MethodImpl(Compile.Inline)]
    public static TDelegate Cast<TDelegate>()
        where TDelegate : Delegate => Unsafe.As<TDelegate>(Same);
}
