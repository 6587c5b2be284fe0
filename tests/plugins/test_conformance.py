"""The bundled plugins, held to the same kit as any other."""

import pytest

from komposit_core import Registry
from komposit_core.testing import conformance
from komposit_plugins import (
    aashto_1994,
    aci_318_89,
    aisc_asd_1978,
    rsni_t03_2005,
    sdi_2017,
    sni_1729_2020,
    sni_2847_2019,
    yakel_2005,
)
from support import ROOT

test_aashto_1994 = conformance(aashto_1994)
test_aci_318_89 = conformance(aci_318_89)
test_aisc_asd_1978 = conformance(aisc_asd_1978)
test_rsni_t03_2005 = conformance(rsni_t03_2005)
test_sdi_2017 = conformance(sdi_2017)
test_sni_1729_2020 = conformance(sni_1729_2020)
test_sni_2847_2019 = conformance(sni_2847_2019)
test_yakel_2005 = conformance(yakel_2005)


@pytest.mark.parametrize("name", sorted(p.parent.name for p in ROOT.glob("plugins/*/__init__.py")))
def test_each_is_listed_above_and_in_both_languages(name):
    assert f"test_{name}" in globals()
    assert Registry().plugin(name.replace("_", "-")).catalogue.title.keys() == {"en", "id"}
