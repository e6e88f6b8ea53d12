using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: turns a reference to a <c>ref struct</c> into one to a byte and back, so that other threads can reach a
/// labeler on the caller's stack. C# 12 has no generic code for those types, and a user's project may not allow pointers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HostAddress
{
    private static readonly Identity Same = (ref byte address) => ref address;

    private delegate ref byte Identity(ref byte address);

    /// <summary>A delegate that returns the reference that it gets. All references are passed alike, whatever their type.</summary>
    /// <typeparam name="TDelegate">A delegate type that takes one reference and returns another.</typeparam>
    /// <returns>The delegate.</returns>
    [MethodImpl(Compile.Inline)]
    public static TDelegate Cast<TDelegate>()
        where TDelegate : Delegate => Unsafe.As<TDelegate>(Same);
}
