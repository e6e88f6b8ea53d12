using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using MaxNorm.Generators.Tests.Hosts;

namespace MaxNorm.Generators.Tests.Emit;

/// <summary>What generated members tell other tools, and who may call them.</summary>
public class AttributeTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Fact]
    public async Task CoverageLeavesOutAllThatIsGeneratedAndNothingOfTheUsers()
    {
        Type host = await Host($"{Known.Attribute} partial class Host {{ {Known.Members} }}");
        MemberInfo[] members = [host, .. host.GetMethods(Declared), .. host.GetNestedTypes(Declared)];

        Assert.Equal(["Data", "Edge", "Host", "Inside", "Sure"], members.Where(member => !member.IsDefined(typeof(ExcludeFromCodeCoverageAttribute))).Select(member => member.Name).Order());
        Assert.DoesNotContain(members.SelectMany(member => member.CustomAttributes), attribute => attribute.AttributeType.Name.StartsWith("Debugger", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(typeof(RequiresUnreferencedCodeAttribute), "IL2026")]
    [InlineData(typeof(RequiresDynamicCodeAttribute), "IL3050")]
    [InlineData(typeof(RequiresAssemblyFilesAttribute), "IL3002")]
    public async Task AMembersRequirementMovesToTheMethodsThatCallIt(Type requirement, string warning)
    {
        Type host = await Host($$"""{{Known.Attribute}} partial class Host { [{{requirement}}("Uses \"reflection\".")] {{Known.Members}} }""");
        var requiring = host.GetMethods(Declared).Where(method => method.IsPublic).ToLookup(method => method.IsDefined(requirement), method => method.Name);

        Assert.Equal(["Inspect", "Solve", "ToProblem"], requiring[true].Distinct().Order());
        Assert.Equal(["CreateWorkspace", "WorkspaceBytes"], requiring[false].Distinct().Order());
        Assert.Equal(warning, Assert.Single(host.GetNestedTypes(Declared)).GetCustomAttribute<UnconditionalSuppressMessageAttribute>()!.CheckId);
    }

    [Theory]
    [InlineData("public enum Kind { A }", "public", "", MethodAttributes.Public)]
    [InlineData("enum Kind { A }", "public", "", MethodAttributes.Assembly)]
    [InlineData("enum Kind { A }", "internal", "", MethodAttributes.Public)]
    [InlineData("", "public", "enum Kind { A }", MethodAttributes.Private)]
    public async Task SolveIsAsVisibleAsItsLabelsAllow(string outside, string access, string inside, MethodAttributes expected)
    {
        Type host = await Host($$"""
            using MaxNorm;
            {{outside}}
            [GridLabeler(Neighborhood.None)] {{access}} partial class Host { {{inside}} [Unary] Preference<Kind, int> Guess(Cell p) => new(Kind.A, p.X); }
            """);

        Assert.Equal([expected], host.GetMethods(Declared).Where(method => method.Name == "Solve").Select(method => method.Attributes & MethodAttributes.MemberAccessMask).Distinct());
        Assert.Null(host.GetMethod("ToProblem"));
    }

    [Theory]
    [InlineData("[System.Obsolete]", "CS0612")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"NEW001\")]", "NEW001")]
    public async Task AProtectedLabelTypeThatWarnsIsSilentInGeneratedCode(string attribute, string warning)
    {
        Type host = await Host($$"""
            #pragma warning disable {{warning}}
            using MaxNorm;
            public partial class Host
            {
                {{attribute}} protected enum Kind { A, B }
                [GridLabeler(Neighborhood.None)]
                protected partial class Inner { [Unary] Preference<Kind, int> Guess(Cell p) => new(Kind.B, p.X); public int ToProblem(GridSize size) => 0; }
                public static int Last() { var labels = new Kind[2]; new Inner().Solve(new GridSize(2, 1), labels); return (int)labels[1]; }
            }
            """);

        Assert.Equal(1, host.GetMethod("Last")!.Invoke(null, null));
    }

    private static async Task<Type> Host(string source) => (await new Project(source).Build()).Load().GetType("Host")!;
}
