using System.Reflection;
using MaxNorm.CompilerServices;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.CompilerServices;

/// <summary>The twins differ by runtime and processor, so these tests are among those that run on every platform.</summary>
public class BranchFreeMathTests
{
    private static readonly Dictionary<string, MethodInfo> Twins = typeof(BranchFreeMath)
        .GetMethods(BindingFlags.Public | BindingFlags.Static)
        .ToDictionary(twin => twin.ToString()!);

    public static TheoryData<string> Signatures => [.. Twins.Keys];

    [Theory]
    [MemberData(nameof(Signatures))]
    public void ATwinBehavesAsItsOriginal(string signature)
    {
        MethodInfo twin = Twins[signature];
        Type[] parameters = [.. twin.GetParameters().Select(parameter => parameter.ParameterType)];
        SameBehavior.Check(typeof(Math).GetMethod(twin.Name, parameters)!, twin);
    }
}
