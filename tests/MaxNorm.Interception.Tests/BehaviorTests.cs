using System.Reflection;
using static MaxNorm.Interception.Tests.Projects;

namespace MaxNorm.Interception.Tests;

/// <summary>Compiles and runs intercepted calls.</summary>
public class BehaviorTests
{
    private static readonly Type[] Integers =
    [
        typeof(sbyte), typeof(short), typeof(int), typeof(long), typeof(nint),
        typeof(byte), typeof(ushort), typeof(uint), typeof(ulong), typeof(nuint),
    ];

    private static readonly Type[] Floating = [typeof(float), typeof(double)];

    /// <summary>Every overload that the runtime has of the five names, with a twin or without.</summary>
    private static readonly MethodInfo[] Originals =
    [
        .. new[] { typeof(Math), typeof(MathF), typeof(decimal), typeof(Half) }.Concat(Integers).Concat(Floating)
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Where(method => method.Name is "Abs" or "Min" or "Max" or "Clamp" or "Sign"),
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task EveryOverloadBehavesAsBefore(bool checksOverflow)
    {
        var calls = Originals.Select((method, index) => $"Call{index}({Arguments(method, _ => "default")});");
        Project project = Of(Labeler("Calls.All()"), $$"""
            static class Calls
            {
                public static int All() { {{string.Concat(calls)}} return 1; }
                {{string.Join('\n', Originals.Select(Wrapper))}}
            }
            """);
        project = project with { Options = project.Options.WithOverflowChecks(checksOverflow) };
        project.AssertInterceptsMarked();

        Type wrappers = (await project.Build()).Load().GetType("Calls")!;
        foreach (var (index, original) in Originals.Index().Where(entry => HasTwin(entry.Item)))
            SameBehavior.Check(original, wrappers.GetMethod($"Call{index}")!);
    }

    [Fact]
    public async Task ASolveRunsTheTwinAndPassesOnItsException()
    {
        const string Seeds = "[Seed] bool? Sure(Cell p) => p.X == 0 ? true : p.X == 3 ? false : null;";
        Project project = Of(Labeler("256 - Math.Abs(step)", Seeds), """
            static class Harness
            {
                public static bool[] Solve(int[] gray)
                {
                    var labels = new bool[4];
                    new Host(gray).Solve(new GridSize(4, 1), labels);
                    return labels;
                }
            }
            """);
        var solve = (await project.Build()).Load().GetType("Harness")!.GetMethod("Solve")!.CreateDelegate<Func<int[], bool[]>>();

        Assert.Equal([true, true, false, false], solve([20, 10, 90, 70]));
        Assert.Contains("BranchFreeMath", Assert.Throws<OverflowException>(() => solve([0, int.MinValue, 0, 0])).StackTrace);
    }

    private static bool HasTwin(MethodInfo method)
    {
        Type type = method.GetParameters()[0].ParameterType;
        if (Integers.Contains(type)) return method.Name != "Sign";
        return Floating.Contains(type) && method.Name != "Abs" && !(method.Name == "Clamp" && method.DeclaringType == type);
    }

    private static string Wrapper(MethodInfo method, int index)
    {
        string parameters = Arguments(method, parameter => $"{parameter.ParameterType} {parameter.Name}");
        string call = $"{method.DeclaringType}.{method.Name}({Arguments(method, parameter => parameter.Name!)})";
        return $"public static {method.ReturnType} Call{index}({parameters}) => {(HasTwin(method) ? Marker : "")}{call};";
    }

    private static string Arguments(MethodInfo method, Func<ParameterInfo, string> write) =>
        string.Join(", ", method.GetParameters().Select(write));
}
