using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>A reference that a plain struct can hold, and so other threads can follow. The variable must be on the stack, or pinned.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly unsafe struct StackRef<T>(ref T variable)
{
    private readonly void* address = Unsafe.AsPointer(ref variable);

    public ref T Value
    {
        [MethodImpl(Compile.Inline)]
        get => ref Unsafe.AsRef<T>(address);
    }
}
